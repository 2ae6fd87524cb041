# SPDX-License-Identifier: GPL-2.0-only
"""The exceptions. None is an OSError, since the vendors' examples catch and ignore those."""


class Error(Exception):
    """The base of the others."""


class Failed(Error):
    """The panel or the system failed."""


class Unconfirmed(Failed):
    """The picture was sent, but BUSY did not confirm its refresh, so the glass may not show it."""


class BadValue(Error, ValueError):
    """A bad option, setting, value or ink."""


class NoPanel(Error):
    """There is no such panel, or the driver is not running it."""


class BadPicture(Error, ValueError):
    """A picture or a buffer that cannot be shown."""


class InUse(Error):
    """Another program keeps the panel."""


class NotPermitted(Error):
    """The user is not in the group that may draw."""


class Timeout(Error):
    """The glass was not ready in time. The picture is still drawn."""


class WrongPanel(Error):
    """Under epaper-run: the program is for a panel of another size, or with other inks."""


class Unsupported(Error):
    """Under epaper-run: the driver cannot do what a call of the vendor's library asks."""
