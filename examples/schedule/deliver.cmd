@echo off
cd /d "%~dp0"
set "DMAS_CONFIG=%~dp0config.json"
set status=0
for %%f in (outbox\*.zip) do (
  call dmas send "%%f" >> deliver.log 2>&1
  if errorlevel 1 set status=1
  if not errorlevel 1 move "%%f" sent
  if errorlevel 1 if not errorlevel 3 move "%%f" review
  if errorlevel 4 move "%%f" review
)
call dmas fetch --out inbox >> deliver.log 2>&1 || set status=1
exit /b %status%
