<?xml version="1.0" encoding="UTF-8"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:body>
    <w:p>
      <w:r><w:t xml:space="preserve">Pay within </w:t></w:r>
      <w:del w:id="1" w:author="Buyer" w:date="2020-03-01T10:00:00Z"><w:r><w:delText>14</w:delText></w:r></w:del>
      <w:ins w:id="2" w:author="Buyer" w:date="2020-03-01T10:00:00Z"><w:r><w:t>30</w:t></w:r></w:ins>
      <w:r><w:t xml:space="preserve"> days.</w:t></w:r>
    </w:p>
    <w:p>
      <w:bookmarkStart w:id="3" w:name="Price"/>
      <w:r><w:t>The price is fixed.</w:t></w:r>
      <w:bookmarkEnd w:id="3"/>
      <w:r><w:footnoteReference w:id="2"/></w:r>
    </w:p>
    <w:p>
      <w:r><w:t>Delivery is free.</w:t></w:r>
      <w:r><w:commentReference w:id="0"/></w:r>
    </w:p>
  </w:body>
</w:document>
