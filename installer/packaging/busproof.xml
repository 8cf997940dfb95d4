<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-busproof">
    <comment>Busproof project</comment>
    <comment xml:lang="ru">Проект Busproof</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="busproof"/>
    <glob pattern="*.busproof"/>
  </mime-type>
  <mime-type type="application/x-profibus-gsd">
    <comment>PROFIBUS or PROFINET device file</comment>
    <glob pattern="*.gsd"/>
    <glob pattern="*.gse"/>
    <glob pattern="*.gsg"/>
    <glob pattern="*.gsdx"/>
  </mime-type>
</mime-info>
