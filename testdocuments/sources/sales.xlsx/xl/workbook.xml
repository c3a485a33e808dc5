<?xml version="1.0" encoding="UTF-8"?>
<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <bookViews><workbookView/></bookViews>
  <sheets>
    <sheet name="Sales" sheetId="1" r:id="sheet1"/>
    <sheet name="Checks" sheetId="2" r:id="sheet2"/>
  </sheets>
  <definedNames><definedName name="Amounts">Sales!$D$2:$D$3</definedName></definedNames>
</workbook>
