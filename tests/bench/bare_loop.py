"""The loads, layouts and saves of the conformance cases, with no check. It runs inside soffice."""

import json
import os

import uno


def run(folder, scratch, filters):
    desktop = XSCRIPTCONTEXT.getDesktop()  # noqa: F821
    filters = json.loads(filters)

    def pairs(**values):
        return tuple(uno.createUnoStruct("com.sun.star.beans.PropertyValue", k, 0, v, 0) for k, v in values.items())

    def load(path):
        document = desktop.loadComponentFromURL(uno.systemPathToFileUrl(path), "_blank", 0, pairs(Hidden=True))
        getattr(document.CurrentController, "PageCount", None)
        return document

    def save(document, name, filter_name):
        path = os.path.join(scratch, name)
        document.storeToURL(uno.systemPathToFileUrl(path), pairs(FilterName=filter_name))
        return path

    with open(os.path.join(folder, "cases.json"), encoding="utf-8") as table:
        cases = json.load(table)["cases"]
    for case in cases:
        document, dumped = load(os.path.join(folder, case["document"])), False
        for step in case["steps"]:
            extension = step.get("save") or step.get("reload")
            if extension:
                path, dumped = save(document, f"saved.{extension}", filters[extension]), False
            if "reload" in step:
                document.close(True)
                document = load(path)
            if "recalculate" in step:
                document.calculateAll()
            if step.get("in") == "layout" and not dumped:
                dumped = save(document, "layout.xml", "writer_layout_dump")
        document.close(True)
