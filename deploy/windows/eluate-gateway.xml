<?xml version="1.0" encoding="UTF-8"?>
<!-- A gateway as a Windows service, for the wrapper WinSW 2. It has never been tried. docs/administrator/deploy.md has the steps. -->
<service>
  <id>EluateGatewayHplc1</id>
  <name>Eluate gateway hplc-1</name>
  <description>Sends the exports of hplc-1 to Eluate.</description>
  <!-- Java itself, since eluate.cmd would ask a question when it is told to stop. -->
  <executable>C:\Eluate\java\bin\java.exe</executable>
  <arguments>
    -Xmx512m -jar "C:\Eluate\eluate\lib\quarkus-run.jar"
    gateway "D:\Exports\hplc-1" --data-dir "%BASE%\memory"
    --instrument hplc-1 --method gost-r-53766 --time-zone Europe/Moscow --date-order dmy
    --url https://localhost:8443 --ca-file "%BASE%\ca.crt" --user hplc-1 --password-file "%BASE%\password.txt"
  </arguments>
  <serviceaccount>
    <domain>NT AUTHORITY</domain>
    <user>NetworkService</user>
  </serviceaccount>
  <onfailure action="restart" delay="60 sec"/>
  <log mode="roll-by-size"/>
</service>
