"""The UNO component that soffice loads, to run the bridge in its own process."""

from __future__ import annotations

import json
import os
import sys
import traceback
from typing import Any

import uno
import unohelper


class Starter(unohelper.Base, uno.getClass("com.sun.star.task.XJobExecutor")):
    def __init__(self, context: Any) -> None:
        self.context = context

    def trigger(self, _arguments: str) -> None:
        try:
            settings = json.loads(os.environ.pop("VITEST_SOFFICE_BRIDGE"))
            sys.path.insert(0, uno.fileUrlToSystemPath(settings["bridgeUrl"]))
            from soffice_bridge.start import start_inside

            start_inside(self.context, settings)
        except BaseException:
            # soffice would swallow the error and stay, and its owner would wait in vain.
            traceback.print_exc()
            sys.stderr.flush()
            os._exit(70)


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Starter, "vitest.soffice.Bridge", ("vitest.soffice.Bridge",))
