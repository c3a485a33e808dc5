<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Tools" script:language="StarBasic">
Sub Stamp
  ThisComponent.Text.String = "Stamped by Basic"
End Sub

Function Add(a, b)
  Add = a + b
End Function

Sub Divide(by)
  ThisComponent.Text.String = 1 / by
End Sub
</script:module>
