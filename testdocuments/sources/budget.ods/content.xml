<?xml version="1.0" encoding="UTF-8"?>
<office:document-content
  xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
  xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
  xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
  xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"
  xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"
  office:version="1.3">
  <office:automatic-styles>
    <number:percentage-style style:name="Percent">
      <number:number number:decimal-places="1" number:min-integer-digits="1"/>
      <number:text>%</number:text>
    </number:percentage-style>
    <style:style style:name="Share" style:family="table-cell" style:parent-style-name="Default" style:data-style-name="Percent"/>
  </office:automatic-styles>
  <office:body>
    <office:spreadsheet>
      <table:table table:name="Budget">
        <table:table-column table:number-columns-repeated="3"/>
        <table:table-row>
          <table:table-cell office:value-type="string"><text:p>Rent</text:p></table:table-cell>
          <table:table-cell office:value-type="float" office:value="600">
            <office:annotation><text:p>With heating</text:p></office:annotation>
          </table:table-cell>
          <table:table-cell table:style-name="Share" table:formula="of:=[.B1]/[.B3]"/>
        </table:table-row>
        <table:table-row>
          <table:table-cell office:value-type="string"><text:p>Food</text:p></table:table-cell>
          <table:table-cell office:value-type="float" office:value="200"/>
          <table:table-cell table:style-name="Share" table:formula="of:=[.B2]/[.B3]"/>
        </table:table-row>
        <table:table-row>
          <table:table-cell office:value-type="string"><text:p>Total</text:p></table:table-cell>
          <table:table-cell table:formula="of:=SUM([.B1:.B2])"/>
        </table:table-row>
      </table:table>
    </office:spreadsheet>
  </office:body>
</office:document-content>
