"""The paragraph walk in plain pyuno over a pipe. Prints its time in ms, and what it read."""

import json
import sys
import time

import uno

local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
context = resolver.resolve(sys.argv[1])
desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
hidden = uno.createUnoStruct("com.sun.star.beans.PropertyValue")
hidden.Name, hidden.Value = "Hidden", True
document = desktop.loadComponentFromURL(sys.argv[2], "_blank", 0, (hidden,))
assert document.CurrentController.PageCount > 0

start = time.perf_counter()
total = 0
for paragraph in document.Text:
    total += len(paragraph.String) + len(paragraph.ParaStyleName)
    for run in paragraph:
        total += run.CharWeight
print(json.dumps([(time.perf_counter() - start) * 1000, total]))
document.close(True)
