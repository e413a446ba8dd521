# What electron-builder's installer does besides copying the app: it puts `isard` on PATH, and takes /SERVER=ADDRESS.
!include FileFunc.nsh
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define COMMAND_FOLDER "$INSTDIR\resources\bin"
# Apart from electron-builder's own key, which every update deletes.
!define PRESET_KEY "Software\isard-desktop"

# Sets $0 to the key under SHCTX that holds the variables of this user, or of all users, and $3 to SHCTX's handle.
!macro environmentKey
  ${If} $installMode == "all"
    StrCpy $0 "SYSTEM\CurrentControlSet\Control\Session Manager\Environment"
    StrCpy $3 -2147483646
  ${Else}
    StrCpy $0 "Environment"
    StrCpy $3 -2147483647
  ${EndIf}
!macroend

# CHANGE is + or -. NSIS reads a PATH that is too long for its strings as an empty one, and would then write
# that back, so such a PATH is left alone.
!macro changePath CHANGE
  ReadRegStr $1 SHCTX $0 "Path"
  StrLen $2 "$1;${COMMAND_FOLDER};"
  ${If} $1 == ""
    # Missing, empty or too long: only its size in the registry tells which.
    System::Call 'advapi32::RegGetValueW(p r3, w r0, w "Path", i 0x1000ffff, p 0, p 0, *i 0 r3)'
    IntOp $2 $2 + $3
  ${EndIf}
  # WordAdd needs a few characters of its own.
  IntOp $2 $2 + 8
  ${If} $2 >= ${NSIS_MAX_STRLEN}
    DetailPrint "PATH is too long to change. The isard command is in ${COMMAND_FOLDER}."
  ${Else}
    ${WordAdd} $1 ";" "${CHANGE}${COMMAND_FOLDER}" $2
    ${If} $2 != $1
      WriteRegExpandStr SHCTX $0 "Path" $2
    ${EndIf}
  ${EndIf}
!macroend

!macro announceEnvironment
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

# GetOptions would end the value at the slashes of the address.
!macro presetServer
  ${GetParameters} $1
  ${WordReplace} " $1 " '"' "" "+" $1
  ClearErrors
  ${WordFind} $1 " /SERVER=" "E+1}" $1
  ${IfNot} ${Errors}
    ${WordFind} $1 " " "+1{" $1
    ${If} $1 != ""
      WriteRegStr SHCTX $0 "ISARD_URL" $1
      WriteRegStr SHCTX "${PRESET_KEY}" "Server" $1
    ${EndIf}
  ${EndIf}
!macroend

!macro customInstall
  !insertmacro environmentKey
  !insertmacro changePath +
  !insertmacro presetServer
  !insertmacro announceEnvironment
!macroend

# An update runs the old version's uninstaller first.
!macro customUnInstall
  ${IfNot} ${isUpdated}
    !insertmacro environmentKey
    !insertmacro changePath -
    ReadRegStr $1 SHCTX $0 "ISARD_URL"
    ReadRegStr $2 SHCTX "${PRESET_KEY}" "Server"
    ${If} $1 == $2
      DeleteRegValue SHCTX $0 "ISARD_URL"
    ${EndIf}
    DeleteRegKey SHCTX "${PRESET_KEY}"
    !insertmacro announceEnvironment
  ${EndIf}
!macroend
