<?xml version="1.0" encoding="UTF-8"?>
<office:document-content
  xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
  xmlns:xlink="http://www.w3.org/1999/xlink"
  office:version="1.3">
  <office:scripts>
    <office:event-listeners xmlns:script="urn:oasis:names:tc:opendocument:xmlns:script:1.0" xmlns:dom="http://www.w3.org/2001/xml-events" xmlns:ooo="http://openoffice.org/2004/office">
      <script:event-listener script:language="ooo:script" script:event-name="dom:load" xlink:type="simple"
        xlink:href="vnd.sun.star.script:Standard.Tools.Stamp?language=Basic&amp;location=document"/>
    </office:event-listeners>
  </office:scripts>
  <office:body>
    <office:text><text:p>Untouched</text:p></office:text>
  </office:body>
</office:document-content>
