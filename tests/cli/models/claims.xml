<?xml version="1.0" encoding="UTF-8"?>
<model>
  <assignment language="ConDec" name="Claims">
    <activitydefinitions>
      <activity id="1" name="Open claim"/>
      <activity id="2" name="Assess, in full"/>
      <activity id="3" name="Pay"/>
      <activity id="4" name="Reject"/>
      <activity id="5" name="Appeal"/>
      <activity id="6" name="Café break"/>
    </activitydefinitions>
    <constraintdefinitions>
      <constraint id="1" mandatory="true">
        <condition>[][][]</condition>
        <template><name>init</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Open claim"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="2" mandatory="true">
        <condition>[][][]</condition>
        <template><name>absence2</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Open claim"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="3" mandatory="true">
        <condition>[][][]</condition>
        <template><name>existence</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Pay"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="4" mandatory="true">
        <condition>[][][]</condition>
        <template><name>precedence</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Assess, in full"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Pay"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="5" mandatory="true">
        <condition>[][][]</condition>
        <template><name>response</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Open claim"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Pay"/><branch name="Reject"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="6" mandatory="true">
        <condition>[][][]</condition>
        <template><name>not co-existence</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Pay"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Reject"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="7" mandatory="true">
        <condition>[][][]</condition>
        <template><name>chain precedence</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Reject"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Appeal"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="8" mandatory="true">
        <condition>[][][]</condition>
        <template><name>not chain succession</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Café break"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Café break"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="9" mandatory="true">
        <condition>[][][]</condition>
        <template><name>response</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Pay"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Pay"/></branches></parameter>
        </constraintparameters>
      </constraint>
    </constraintdefinitions>
  </assignment>
</model>
