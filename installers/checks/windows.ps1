# Checks the installer in dist/ on real Windows: pwsh installers/checks/windows.ps1
# It installs and uninstalls ShipStudio for the current user, so it is meant for a throwaway machine.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Set-Location (Join-Path $PSScriptRoot '../..')

$installer = (Get-Item dist/ShipStudio-*-setup.exe).FullName
$folder = Join-Path $env:LOCALAPPDATA 'Programs\Ship Stüdio'
$work = (New-Item -ItemType Directory -Force build/checks).FullName
$design = Join-Path $folder 'Kapal Ωméga.ship'
$shortcut = Join-Path ([Environment]::GetFolderPath('Programs')) 'ShipStudio.lnk'
$appsKey = 'HKCU:\Software\Microsoft\Windows\CurrentVersion\Uninstall\ShipStudio'

function Confirm-That($condition, $failure) { if (-not $condition) { throw $failure } }

function Install-ShipStudio { (Start-Process $installer "/S /D=$folder" -Wait -PassThru).ExitCode }

function Open-Window($file, $title) {
    Start-Process $file
    foreach ($second in 1..120) {
        $process = Get-Process | Where-Object { $_.Name -eq 'pythonw' -and $_.MainWindowTitle -like $title }
        if ($process) { return $process }
        Start-Sleep 1
    }
    throw "$file opened no window called $title"
}

function Close-Window($process) {
    $null = $process.CloseMainWindow()
    Confirm-That $process.WaitForExit(60000) 'the window did not close'
    Start-Sleep 2
}

Confirm-That ((Install-ShipStudio) -eq 0) 'the installer failed'
Confirm-That (Get-ItemProperty $appsKey).DisplayVersion 'Apps shows no version'
& "$folder\app\python\python.exe" installers/checks/probe.py

Copy-Item samples/coaster.ship $design
& "$folder\app\bin\shipstudio.cmd" report $design -o "$work\installed.xlsx"
.venv/Scripts/python -m shipstudio report coaster -o "$work\checkout.xlsx"
.venv/Scripts/python -m installers.checks.appendix "$work\installed.xlsx" "$work\checkout.xlsx"

Close-Window (Open-Window $shortcut 'ShipStudio')
$window = Open-Window $design 'Kapal*ShipStudio'
Confirm-That ((Install-ShipStudio) -eq 3) 'the installer did not notice the open window'
Add-Type -AssemblyName System.Drawing, System.Windows.Forms
$screen = [Windows.Forms.Screen]::PrimaryScreen.Bounds
$picture = [Drawing.Bitmap]::new($screen.Width, $screen.Height)
[Drawing.Graphics]::FromImage($picture).CopyFromScreen(0, 0, 0, 0, $screen.Size)
$picture.Save("$work\sample.png")
Close-Window $window

$stale = New-Item "$folder\app\packages\withdrawn.py"
Confirm-That ((Install-ShipStudio) -eq 0) 'installing again failed'
Confirm-That (-not (Test-Path $stale.FullName)) 'a stale file was left'

Start-Process "$folder\Uninstall ShipStudio.exe" /S -Wait
Confirm-That (((Get-ChildItem $folder).FullName -join ';') -eq $design) 'the folder does not hold just the design'
Confirm-That (-not (Test-Path $shortcut) -and -not (Test-Path $appsKey)) 'the shortcut or the entry in Apps was left'
