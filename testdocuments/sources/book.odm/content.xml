<?xml version="1.0" encoding="UTF-8"?>
<office:document-content
  xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  office:version="1.3">
  <office:body>
    <office:text text:global="true">
      <text:p>Contents</text:p>
      <text:section text:name="Chapter">
        <text:section-source xlink:href="../notice.odt" xlink:type="simple"/>
        <text:p>Not yet loaded</text:p>
      </text:section>
    </office:text>
  </office:body>
</office:document-content>
