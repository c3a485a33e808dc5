<?xml version="1.0" encoding="UTF-8"?>
<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <numFmts><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/></numFmts>
  <fonts>
    <font><sz val="11"/><name val="Liberation Sans"/></font>
    <font><b/><sz val="11"/><name val="Liberation Sans"/></font>
  </fonts>
  <fills><fill><patternFill patternType="none"/></fill></fills>
  <borders><border/></borders>
  <cellStyleXfs><xf/></cellStyleXfs>
  <cellXfs>
    <xf numFmtId="0" fontId="0" xfId="0"/>
    <xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/>
    <xf numFmtId="4" fontId="0" xfId="0" applyNumberFormat="1"/>
    <xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"/>
  </cellXfs>
  <dxfs><dxf><font><color rgb="FFFF0000"/></font></dxf></dxfs>
</styleSheet>
