; What the installer and ShipStudio.exe share. assembly.py defines the names in capitals.
Target ${TARGET}
Name "ShipStudio"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true

VIProductVersion "${VERSION_NUMBERS}"
VIAddVersionKey ProductName "ShipStudio"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "${DESCRIPTION}"
VIAddVersionKey LegalCopyright "See the licence notices"
