@echo off
rem Runs the trainer, and builds it first if it is not built.
setlocal
set "JAR=%~dp0likewise-train.jar"
if not exist "%JAR%" set "JAR=%~dp0training\target\likewise-train.jar"
call "%~dp0scripts\launch.cmd" training || exit /b 1
set OMP_NUM_THREADS=1
set OPENBLAS_NUM_THREADS=1
"%JAVA%" -XX:+UseSerialGC -Xmx1200m -XX:ObjectAlignmentInBytes=64 -Dlikewise.terminal=true -jar "%JAR%" %*
