<?xml version="1.0" encoding="UTF-8"?>
<office:document-content
  xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
  xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
  xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  office:version="1.3">
  <office:automatic-styles>
    <style:style style:name="Boxed" style:family="paragraph">
      <style:paragraph-properties fo:margin-left="2cm" fo:line-height="150%" fo:border="1pt solid #008000"/>
    </style:style>
    <style:style style:name="Raised" style:family="text"><style:text-properties style:text-position="super 58%"/></style:style>
  </office:automatic-styles>
  <office:body>
    <office:text>
      <text:p text:style-name="Boxed">Room for rent: 20 m<text:span text:style-name="Raised">2</text:span></text:p>
      <text:p><text:a xlink:type="simple" xlink:href="https://example.org/rooms">Details</text:a></text:p>
    </office:text>
  </office:body>
</office:document-content>
