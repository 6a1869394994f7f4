; The installer: per user, with no administrator rights and no network.
!define DESCRIPTION "ShipStudio installer"
!include identity.nsh
SetCompressor /SOLID ${COMPRESSOR}

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh
!include x64.nsh
!include Win\COM.nsh
!include Win\Propkey.nsh

!define APPS_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ShipStudio"
!define CLASSES "Software\Classes"
!define FILE_TYPE "ShipStudio.Design"
!define MARKER "app\installed-by-shipstudio.txt"
!define UNINSTALLER "Uninstall ShipStudio.exe"
; Exit statuses, after NSIS's own 1 (cancelled) and 2 (failed).
!define STILL_RUNNING 3
!define UNSUITABLE 4

Var Old
Var Objection
!include removal.nsh

InstallDir "$LOCALAPPDATA\Programs\ShipStudio"
InstallDirRegKey HKCU "${APPS_KEY}" InstallLocation
BrandingText "ShipStudio ${VERSION}"
AllowSkipFiles off

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${SIDE_PICTURE}"
!define MUI_WELCOMEPAGE_TITLE "Install ShipStudio ${VERSION}"
!define MUI_WELCOMEPAGE_TEXT "ShipStudio is a workstation for preliminary ship design.$\r$\n$\r$\nIt is \
  installed for you alone, and needs no administrator rights and no network.$\r$\n$\r$\nAn earlier version \
  is replaced. Your designs and settings are kept."
!insertmacro MUI_PAGE_WELCOME
!define MUI_PAGE_HEADER_TEXT "Licence notices"
!define MUI_PAGE_HEADER_SUBTEXT "ShipStudio is built on open-source software."
!define MUI_LICENSEPAGE_TEXT_TOP "These are its parts and their licences."
!define MUI_LICENSEPAGE_TEXT_BOTTOM "The notices are installed with the program."
!define MUI_LICENSEPAGE_BUTTON "&Next >"
!insertmacro MUI_PAGE_LICENSE "${NOTICES}"
!define MUI_COMPONENTSPAGE_NODESC
!insertmacro MUI_PAGE_COMPONENTS
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE LeaveFolderPage
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "ShipStudio is installed"
!define MUI_FINISHPAGE_TEXT "Open it from the Start menu, or double-click a .ship file."
!define MUI_FINISHPAGE_RUN "$INSTDIR\ShipStudio.exe"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "ShipStudio will be removed from this folder. Your designs, settings and \
  unsaved work are kept."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!insertmacro RemovalFunctions ""
!insertmacro RemovalFunctions "un."

; A shortcut that carries the window's taskbar name, so that Windows knows the two for one program.
!macro Shortcut file
  CreateShortcut "${file}" "$INSTDIR\ShipStudio.exe" "" "" 0 SW_SHOWNORMAL "" "Preliminary ship design"
  !insertmacro ComHlpr_CreateInProcInstance ${CLSID_ShellLink} ${IID_IPersistFile} r0 ""
  ${If} $0 P<> 0
    ${IPersistFile::Load} $0 '("${file}", 2)i.r3'
    ${IUnknown::QueryInterface} $0 '("${IID_IPropertyStore}", .r1)i.r2'
    ${If} $2 = 0
      ${If} $3 = 0
        System::Call '*${SYSSTRUCT_PROPERTYKEY}(${PKEY_AppUserModel_ID})p.r2'
        System::Call '*(&w128 "${TASKBAR_NAME}")p.r3'
        System::Call '*(&i2 ${VT_LPWSTR}, &i2 0, &i4 0, p r3, p 0)p.r4'
        ${IPropertyStore::SetValue} $1 '(r2, r4)'
        ${IPropertyStore::Commit} $1 ""
        ${IPersistFile::Save} $0 '("${file}", 1)'
        System::Free $2
        System::Free $3
        System::Free $4
      ${EndIf}
      ${IUnknown::Release} $1 ""
    ${EndIf}
    ${IUnknown::Release} $0 ""
  ${EndIf}
!macroend

; One that the user made, under the same name, is theirs.
!macro RemoveDesktopShortcut
  ReadRegDWORD $0 HKCU "${APPS_KEY}" DesktopShortcut
  ${If} $0 == "1"
    Delete "$DESKTOP\ShipStudio.lnk"
    DeleteRegValue HKCU "${APPS_KEY}" DesktopShortcut
  ${EndIf}
!macroend

!macro RefreshFileTypes
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section "ShipStudio"
  SectionIn RO
  Call JudgeFolder
  ${If} $Objection != ""
    !insertmacro Fail ${UNSUITABLE} $Objection
  ${EndIf}
  ; Whole folders go, so that no file of an earlier version survives, here or where that version was.
  StrCpy $Old $INSTDIR
  ${If} ${FileExists} "$Old\${MARKER}"
    Call WaitUntilClosed
  ${EndIf}
  ReadRegStr $Old HKCU "${APPS_KEY}" InstallLocation
  ${If} $Old != ""
    Call RemoveProgram
  ${EndIf}
  StrCpy $Old $INSTDIR
  Call RemoveProgram

  ; The marker and the uninstaller come first, so that an interrupted copy can be removed or replaced.
  !insertmacro WriteMarker $INSTDIR
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  WriteRegStr HKCU "${APPS_KEY}" DisplayName "ShipStudio"
  WriteRegStr HKCU "${APPS_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APPS_KEY}" DisplayIcon "$INSTDIR\ShipStudio.exe"
  WriteRegStr HKCU "${APPS_KEY}" Publisher "ShipStudio"
  WriteRegStr HKCU "${APPS_KEY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${APPS_KEY}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${APPS_KEY}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${APPS_KEY}" EstimatedSize ${SIZE_KB}
  WriteRegDWORD HKCU "${APPS_KEY}" NoModify 1
  WriteRegDWORD HKCU "${APPS_KEY}" NoRepair 1

  DetailPrint "Copying the program"
  SetDetailsPrint none
  SetOutPath $INSTDIR
  File "${LAUNCHER}"
  SetOutPath "$INSTDIR\app"
  File /r "${PROGRAM_FILES}"
  SetDetailsPrint both

  WriteRegStr HKCU "${CLASSES}\.ship" "" "${FILE_TYPE}"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "ShipStudio design"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" AppUserModelID "${TASKBAR_NAME}"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\ShipStudio.exe,0"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\ShipStudio.exe" "%1"'
  !insertmacro RefreshFileTypes

  ; This becomes the shortcuts' working folder.
  SetOutPath $INSTDIR
  !insertmacro Shortcut "$SMPROGRAMS\ShipStudio.lnk"
  !insertmacro RemoveDesktopShortcut
  WriteRegDWORD HKCU "${APPS_KEY}" CommandOnPath 0
SectionEnd

Section /o "A shortcut on the desktop" DesktopShortcut
  !insertmacro Shortcut "$DESKTOP\ShipStudio.lnk"
  WriteRegDWORD HKCU "${APPS_KEY}" DesktopShortcut 1
SectionEnd

Section "The shipstudio command in terminals" CommandOnPath
  !insertmacro EditPath add $INSTDIR
  WriteRegDWORD HKCU "${APPS_KEY}" CommandOnPath 1
SectionEnd

Section Uninstall
  StrCpy $Old $INSTDIR
  Call un.RemoveProgram
  Delete "$INSTDIR\ShipStudio.exe"
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir $INSTDIR
  Delete "$SMPROGRAMS\ShipStudio.lnk"
  !insertmacro RemoveDesktopShortcut
  ; Another program may have taken .ship since.
  ReadRegStr $0 HKCU "${CLASSES}\.ship" ""
  ${If} $0 == "${FILE_TYPE}"
    DeleteRegValue HKCU "${CLASSES}\.ship" ""
    DeleteRegKey /ifempty HKCU "${CLASSES}\.ship"
  ${EndIf}
  DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"
  DeleteRegKey HKCU "${APPS_KEY}"
  !insertmacro RefreshFileTypes
SectionEnd

; Sets $Objection to the reason why $INSTDIR will not do, or to nothing.
Function JudgeFolder
  StrCpy $Objection ""
  StrLen $0 $INSTDIR
  IntOp $0 $0 + ${LONGEST_NAME}
  ${If} $0 > 258
    StrCpy $Objection "The name of $INSTDIR is too long for Windows. Choose a shorter one."
  ${ElseIf} ${FileExists} "$INSTDIR\app"
  ${AndIfNot} ${FileExists} "$INSTDIR\${MARKER}"
    StrCpy $Objection "$INSTDIR\app exists already and is not ShipStudio's. Choose another folder."
  ${ElseIf} ${FileExists} "$INSTDIR\ShipStudio.exe"
  ${AndIfNot} ${FileExists} "$INSTDIR\${UNINSTALLER}"
    StrCpy $Objection "$INSTDIR holds another file called ShipStudio.exe. Choose another folder."
  ${Else}
    CreateDirectory $INSTDIR
    ClearErrors
    GetTempFileName $0 $INSTDIR
    ${If} ${Errors}
      StrCpy $Objection "You have no permission to write in $INSTDIR. Choose another folder."
    ${Else}
      Delete $0
    ${EndIf}
  ${EndIf}
FunctionEnd

Function LeaveFolderPage
  Call JudgeFolder
  ${If} $Objection != ""
    MessageBox MB_OK|MB_ICONEXCLAMATION $Objection
    Abort
  ${EndIf}
FunctionEnd

; /NAME in the parameters $1 chooses a section, and /NONAME declines it.
!macro Choice name section
  ClearErrors
  ${GetOptions} $1 "/${name}" $0
  ${IfNot} ${Errors}
    !insertmacro SelectSection ${section}
  ${EndIf}
  ClearErrors
  ${GetOptions} $1 "/NO${name}" $0
  ${IfNot} ${Errors}
    !insertmacro UnselectSection ${section}
  ${EndIf}
!macroend

Function .onInit
  ; Qt 6 needs Windows 10 version 1809, which is build 17763.
  ${IfNot} ${RunningX64}
  ${OrIfNot} ${AtLeastBuild} 17763
    !insertmacro Fail ${UNSUITABLE} "ShipStudio needs 64-bit Windows 10 (version 1809) or later."
  ${EndIf}
  ; The choices start as the last installation left them, unless the command line says otherwise.
  ReadRegDWORD $0 HKCU "${APPS_KEY}" DesktopShortcut
  ${If} $0 == "1"
  ${AndIf} ${FileExists} "$DESKTOP\ShipStudio.lnk"
    !insertmacro SelectSection ${DesktopShortcut}
  ${EndIf}
  ReadRegDWORD $0 HKCU "${APPS_KEY}" CommandOnPath
  ${If} $0 == "0"
    !insertmacro UnselectSection ${CommandOnPath}
  ${EndIf}
  ${GetParameters} $1
  !insertmacro Choice DESKTOP ${DesktopShortcut}
  !insertmacro Choice PATH ${CommandOnPath}
FunctionEnd
