<?xml version="1.0" encoding="UTF-8"?>
<w:comments xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:comment w:id="0" w:author="Seller" w:date="2020-03-02T09:00:00Z">
    <w:p><w:r><w:t>Inland only</w:t></w:r></w:p>
  </w:comment>
</w:comments>
