; Taking a copy of ShipStudio out of the folder $Old. The installer and the uninstaller both do this.
; Only the subfolder "app" is removed whole, and only if it holds the marker that the installer wrote.

!macro Fail status text
  MessageBox MB_OK|MB_ICONSTOP "${text}" /SD IDOK
  SetErrorLevel ${status}
  Abort "${text}"
!macroend

!macro WriteMarker folder
  CreateDirectory "${folder}\app"
  FileOpen $0 "${folder}\${MARKER}" w
  FileWrite $0 "Installing or uninstalling ShipStudio removes this whole folder. Keep nothing of yours here.$\r$\n"
  FileClose $0
!macroend

; Windows lets nobody write to a program that is running. Sets the error flag if this one is.
!macro TryWriting program
  ${If} ${FileExists} "${program}"
    FileOpen $0 "${program}" a
    FileClose $0
  ${EndIf}
!macroend

!macro EditPath verb folder
  ${If} ${FileExists} "${folder}\app\user_path.py"
    ExecWait '"${folder}\app\python\pythonw.exe" "${folder}\app\user_path.py" ${verb} "${folder}\app\bin"'
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
  ${EndIf}
!macroend

!macro RemovalFunctions prefix
  ; ShipStudio is never closed for the user: it may hold unsaved work.
  Function ${prefix}WaitUntilClosed
    ${Do}
      ClearErrors
      !insertmacro TryWriting "$Old\app\python\pythonw.exe"
      !insertmacro TryWriting "$Old\app\python\python.exe"
      !insertmacro TryWriting "$Old\ShipStudio.exe"
      ${IfNot} ${Errors}
        Return
      ${EndIf}
    ${LoopWhile} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
      "ShipStudio is still running. Save your work, close it, then choose Retry." /SD IDCANCEL IDRETRY`
    SetErrorLevel ${STILL_RUNNING}
    Abort "ShipStudio is still running. Nothing was changed."
  FunctionEnd

  Function ${prefix}RemoveProgram
    ${IfNot} ${FileExists} "$Old\${MARKER}"
      Return
    ${EndIf}
    Call ${prefix}WaitUntilClosed
    DetailPrint "Removing ShipStudio from $Old"
    SetDetailsPrint none
    !insertmacro EditPath remove $Old
    ${Do}
      RMDir /r "$Old\app"
      ${IfNot} ${FileExists} "$Old\app\*.*"
        ${Break}
      ${EndIf}
      ; The next attempt must still know the folder for ours.
      !insertmacro WriteMarker $Old
      ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Another program is using $Old\app. \
        Close any window or file that is open there, then choose Retry." /SD IDCANCEL IDRETRY`
        SetDetailsPrint both
        SetErrorLevel ${STILL_RUNNING}
        Abort "Some files could not be removed. Run this again when they are free."
      ${EndIf}
    ${Loop}
    Delete "$Old\ShipStudio.exe"
    Delete "$Old\${UNINSTALLER}"
    ; Without /r: the folder stays if the user keeps anything in it.
    RMDir $Old
    SetDetailsPrint both
  FunctionEnd
!macroend
