<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented device. Its CRCs were not calculated by Busproof. -->
<ISO15745Profile xmlns="http://www.profibus.com/GSDML/2003/11/DeviceProfile">
  <ProfileBody>
    <DeviceIdentity><VendorName Value="Beispiel Geräte"/></DeviceIdentity>
    <ApplicationProcess>
      <DeviceAccessPointList>
        <DeviceAccessPointItem ID="head">
          <ModuleInfo><Name TextId="T_head"/><OrderNumber Value="EX-100"/></ModuleInfo>
        </DeviceAccessPointItem>
      </DeviceAccessPointList>
      <ModuleList>
        <ModuleItem ID="drive-module">
          <ModuleInfo><Name TextId="T_drive"/><OrderNumber Value="EX-110"/></ModuleInfo>
          <VirtualSubmoduleList>
            <VirtualSubmoduleItem ID="drive" PROFIsafeSupported="true">
              <IOData F_IO_StructureDescCRC="3595">
                <Input>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_state"/>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_limits"/>
                  <DataItem DataType="F_MessageTrailer4Byte" TextId="T_trailer"/>
                </Input>
                <Output>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_control"/>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_zones"/>
                  <DataItem DataType="F_MessageTrailer4Byte" TextId="T_trailer"/>
                </Output>
              </IOData>
              <RecordDataList>
                <F_ParameterRecordDataItem Index="1" F_ParamDescCRC="55195">
                  <F_Check_iPar/>
                  <F_SIL DefaultValue="SIL2" AllowedValues="SIL2"/>
                  <F_CRC_Length/>
                  <F_Block_ID/>
                  <F_Source_Add/>
                  <F_Dest_Add/>
                  <F_WD_Time DefaultValue="500" AllowedValues="1..10000"/>
                  <F_Par_CRC DefaultValue="37411"/>
                </F_ParameterRecordDataItem>
              </RecordDataList>
            </VirtualSubmoduleItem>
          </VirtualSubmoduleList>
        </ModuleItem>
      </ModuleList>
      <SubmoduleList>
        <SubmoduleItem ID="door" PROFIsafeSupported="true" Max_iParameterSize="64">
          <ModuleInfo><Name TextId="T_door"/><OrderNumber Value="EX-120"/></ModuleInfo>
          <IOData F_IO_StructureDescVersion="2" F_IO_StructureDescCRC="106979675">
            <Input>
              <DataItem DataType="Unsigned8" UseAsBits="true" TextId="T_state">
                <BitDataItem BitOffset="0" TextId="T_closed"/>
                <BitDataItem BitOffset="1" TextId="T_locked"/>
              </DataItem>
              <DataItem DataType="Integer16" TextId="T_angle"/>
              <DataItem DataType="Unsigned8" UseAsBits="true" Subordinate="true" TextId="T_quality"/>
              <DataItem DataType="F_MessageTrailer5Byte" TextId="T_trailer"/>
            </Input>
            <Output><DataItem DataType="F_MessageTrailer5Byte" TextId="T_trailer"/></Output>
          </IOData>
          <RecordDataList>
            <F_ParameterRecordDataItem Index="128" F_ParamDescCRC="33011">
              <F_Check_iPar/>
              <F_SIL AllowedValues="SIL3"/>
              <F_CRC_Length DefaultValue="4-Byte-CRC" AllowedValues="4-Byte-CRC" Visible="true"/>
              <F_CRC_Seed/>
              <F_Passivation DefaultValue="Channel" AllowedValues="Channel"/>
              <F_Block_ID DefaultValue="1" AllowedValues="1"/>
              <F_Par_Version/>
              <F_Source_Add/>
              <F_Dest_Add/>
              <F_WD_Time AllowedValues="16..65535"/>
              <F_Par_CRC DefaultValue="63985"/>
              <F_iPar_CRC DefaultValue="1066835738"/>
            </F_ParameterRecordDataItem>
          </RecordDataList>
        </SubmoduleItem>
      </SubmoduleList>
      <ExternalTextList>
        <PrimaryLanguage>
          <Text TextId="T_head" Value="Example station"/>
          <Text TextId="T_drive" Value="Safe drive"/>
          <Text TextId="T_door" Value="Door &lt;b&gt;switch"/>
          <Text TextId="T_closed" Value="Closed"/>
          <Text TextId="T_locked" Value="Locked"/>
        </PrimaryLanguage>
        <Language xml:lang="de">
          <Text TextId="T_door" Value="Türschalter"/>
        </Language>
      </ExternalTextList>
    </ApplicationProcess>
  </ProfileBody>
</ISO15745Profile>
