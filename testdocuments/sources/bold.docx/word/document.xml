<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:body>
    <w:p>
      <w:r><w:t xml:space="preserve">Plain, </w:t></w:r>
      <w:r><w:rPr><w:b/></w:rPr><w:t>bold</w:t></w:r>
      <w:r><w:t xml:space="preserve"> and </w:t></w:r>
      <w:r><w:rPr><w:i/><w:color w:val="C00000"/><w:sz w:val="28"/></w:rPr><w:t>red italic</w:t></w:r>
    </w:p>
    <w:p>
      <w:pPr><w:spacing w:before="240" w:after="120"/><w:ind w:left="720"/><w:jc w:val="center"/></w:pPr>
      <w:r><w:t>Centred and indented</w:t></w:r>
    </w:p>
  </w:body>
</w:document>
