@echo off
rem Shared by the launchers: sets JAVA, and builds the module named if JAR is missing.
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1 || (
  echo Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 1
)
if exist "%JAR%" exit /b 0
where mvn >nul 2>&1 || (
  echo Maven was not found. Install Maven 3.8 or newer to build Likewise. 1>&2
  exit /b 1
)
echo Building Likewise. The first time takes a minute or so. 1>&2
pushd "%~dp0.."
call mvn -B -q -Dquick -Dmaven.test.skip -pl %1 -am package 1>&2
set "STATUS=%ERRORLEVEL%"
popd
exit /b %STATUS%
