# SPDX-License-Identifier: GPL-2.0-only
"""qt_client.py PICTURE [X Y WIDTH HEIGHT], in the guest: a window, with a text field there."""
import sys

from PyQt6.QtGui import QPixmap
from PyQt6.QtWidgets import QApplication, QLabel, QLineEdit

application = QApplication([])
window = QLabel(pixmap=QPixmap(sys.argv[1]))
if sys.argv[2:]:
    field = QLineEdit(window, styleSheet="border: none; color: black; background: white")
    field.setGeometry(*map(int, sys.argv[2:]))
    field.setFocus()
window.showFullScreen()
application.exec()
