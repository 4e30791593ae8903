<!-- Nonviable: whoever drops into Pit without the rope stays there. Attic cannot be entered. -->
<map>
  <layout>
    <dungeons>
      <room roomName="Gate" state="Initial" key="" />
      <room roomName="Store" state="Intermedium" key="Rope" />
      <room roomName="Attic" state="Intermedium" key="" />
      <room roomName="Pit" state="Intermedium" key="" />
      <room roomName="Garden" state="Goal" key="" />
    </dungeons>
    <transitions>
      <transition source="Gate" destination="Store" bidirectional="True" keyNeeded="" />
      <transition source="Attic" destination="Store" bidirectional="False" keyNeeded="" />
      <transition source="Gate" destination="Pit" bidirectional="False" keyNeeded="" />
      <transition source="Pit" destination="Garden" bidirectional="True" keyNeeded="Rope" />
    </transitions>
  </layout>
</map>
