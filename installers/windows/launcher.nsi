; ShipStudio.exe: starts the window with no console, and speaks up when Python cannot.
; It is written in NSIS so that the build needs no C compiler.
!define DESCRIPTION "ShipStudio"
!include identity.nsh
!include FileFunc.nsh
!include LogicLib.nsh

Icon "${ICON}"
Caption "ShipStudio stopped"
SilentInstall silent

Var Folder
Var Log
Var Status

Section
  ${GetParameters} $0
  ClearErrors
  ExecWait '"$EXEDIR\app\python\pythonw.exe" -m shipstudio.gui.launcher $0' $Status
  ${If} ${Errors}
    StrCpy $1 "The file app\python\pythonw.exe could not be run."
    StrCpy $Status 1
  ${ElseIf} $Status = 0
  ${OrIf} $Status = ${FAILURE_SHOWN}
    SetErrorLevel $Status
    Quit
  ${Else}
    IntFmt $1 "Python ended with status 0x%08X." $Status
  ${EndIf}

  ; The same place as storage.home_folder.
  ReadEnvStr $Folder SHIPSTUDIO_HOME
  ${If} $Folder == ""
    StrCpy $Folder "$LOCALAPPDATA\ShipStudio"
  ${EndIf}
  StrCpy $Log "$Folder\shipstudio.log"
  CreateDirectory $Folder
  FileOpen $2 $Log a
  FileSeek $2 0 END
  FileWrite $2 "ShipStudio.exe ${VERSION}: $1$\r$\n"
  FileClose $2
  MessageBox MB_OK|MB_ICONSTOP|MB_SETFOREGROUND "ShipStudio stopped unexpectedly. Any unsaved work will be \
    offered when it next starts. If it will not start, install it again.$\n$\n$1$\n$\nThe details are in $Log"
  SetErrorLevel $Status
SectionEnd
