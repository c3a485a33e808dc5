<?xml version="1.0" encoding="UTF-8"?>
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <sheetViews>
    <sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>
  </sheetViews>
  <sheetData>
    <row r="1">
      <c r="A1" t="inlineStr" s="1"><is><t>Item</t></is></c>
      <c r="B1" t="inlineStr" s="1"><is><t>Count</t></is></c>
      <c r="C1" t="inlineStr" s="1"><is><t>Price</t></is></c>
      <c r="D1" t="inlineStr" s="1"><is><t>Amount</t></is></c>
    </row>
    <row r="2">
      <c r="A2" t="inlineStr"><is><t>Tea</t></is></c>
      <c r="B2"><v>4</v></c><c r="C2" s="2"><v>2.5</v></c><c r="D2" s="2"><f>B2*C2</f><v>10</v></c>
    </row>
    <row r="3">
      <c r="A3" t="inlineStr"><is><t>Urn</t></is></c>
      <c r="B3"><v>1</v></c><c r="C3" s="2"><v>1200</v></c><c r="D3" s="2"><f>B3*C3</f><v>1200</v></c>
    </row>
    <row r="4">
      <c r="A4" t="inlineStr" s="1"><is><t>Total</t></is></c>
      <c r="D4" s="2"><f>SUM(Amounts)</f><v>1210</v></c>
    </row>
  </sheetData>
  <mergeCells><mergeCell ref="A4:C4"/></mergeCells>
  <conditionalFormatting sqref="D2:D3">
    <cfRule type="cellIs" dxfId="0" priority="1" operator="greaterThan"><formula>1000</formula></cfRule>
  </conditionalFormatting>
  <dataValidations>
    <dataValidation type="whole" sqref="B2:B3"><formula1>1</formula1><formula2>99</formula2></dataValidation>
  </dataValidations>
</worksheet>
