<?xml version="1.0" encoding="UTF-8"?>
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <sheetData>
    <row r="1"><c r="A1" s="3"><v>43891</v></c></row>
    <row r="2"><c r="A2" t="e"><f>1/0</f><v>#DIV/0!</v></c></row>
    <!-- The cached result is wrong on purpose. -->
    <row r="3"><c r="A3"><f>2+2</f><v>5</v></c></row>
  </sheetData>
</worksheet>
