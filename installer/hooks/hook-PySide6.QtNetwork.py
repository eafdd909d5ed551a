"""No TLS plugins and no second OpenSSL: Qt's sockets only let a second launch find the first window."""

hiddenimports = ["PySide6.QtCore"]
