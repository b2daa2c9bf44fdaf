<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-loadplan">
    <comment>LoadPlanner job</comment>
    <sub-class-of type="application/json"/>
    <icon name="loadplanner"/>
    <glob pattern="*.loadplan"/>
  </mime-type>
</mime-info>
