@echo off
rem Plandeck's launcher, format 1, for a computer with no Node on its PATH. `plandeck setup` wrote it, and a team can commit it.
rem It runs run.cjs with the Node that is named in local-node, which git ignores.
setlocal
set "NODE=node"
if exist "%~dp0local-node" set /p NODE=<"%~dp0local-node"
"%NODE%" "%~dp0run.cjs" %*
