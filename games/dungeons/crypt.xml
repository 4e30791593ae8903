<!-- Viable. The chute from Gallery to Hall is one-way, and the gate between Hall and Chapel is
     asymmetric: locked going in, free coming out. -->
<map>
  <layout>
    <dungeons>
      <room roomName="Hall" state="Initial" key="" />
      <room roomName="Stairs" state="Intermedium" key="" />
      <room roomName="Gallery" state="Intermedium" key="Brass" />
      <room roomName="Chapel" state="Intermedium" key="Iron" />
      <room roomName="Vault" state="Goal" key="" />
    </dungeons>
    <transitions>
      <transition source="Hall" destination="Stairs" bidirectional="True" keyNeeded="" />
      <transition source="Stairs" destination="Gallery" bidirectional="False" keyNeeded="" />
      <transition source="Gallery" destination="Hall" bidirectional="False" keyNeeded="" />
      <transition source="Hall" destination="Chapel" bidirectional="False" keyNeeded="Brass" />
      <transition source="Chapel" destination="Hall" bidirectional="False" keyNeeded="" />
      <transition source="Stairs" destination="Vault" bidirectional="True" keyNeeded="Iron" />
    </transitions>
  </layout>
</map>
