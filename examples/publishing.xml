<?xml version="1.0" encoding="UTF-8"?>
<!-- Publishing an article. The last constraint has its activities the wrong way round. -->
<model>
  <assignment language="ConDec" name="Publishing">
    <constraintdefinitions>
      <constraint id="1" mandatory="true">
        <template><name>existence</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Publish"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="2" mandatory="true">
        <template><name>precedence</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Review"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Publish"/></branches></parameter>
        </constraintparameters>
      </constraint>
      <constraint id="3" mandatory="true">
        <template><name>not succession</name></template>
        <constraintparameters>
          <parameter templateparameter="1"><branches><branch name="Review"/></branches></parameter>
          <parameter templateparameter="2"><branches><branch name="Publish"/></branches></parameter>
        </constraintparameters>
      </constraint>
    </constraintdefinitions>
  </assignment>
</model>
