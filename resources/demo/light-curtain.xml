<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented light curtain, for the demo plant. -->
<ISO15745Profile xmlns="http://www.profibus.com/GSDML/2003/11/DeviceProfile">
  <ProfileBody>
    <DeviceIdentity><VendorName Value="Busproof example"/></DeviceIdentity>
    <ApplicationProcess>
      <DeviceAccessPointList>
        <DeviceAccessPointItem ID="head">
          <ModuleInfo><Name TextId="T_head"/><OrderNumber Value="BUSPROOF-SIM"/></ModuleInfo>
        </DeviceAccessPointItem>
      </DeviceAccessPointList>
      <ModuleList>
        <ModuleItem ID="field-module">
          <ModuleInfo><Name TextId="T_field"/><OrderNumber Value="BUSPROOF-SIM"/></ModuleInfo>
          <VirtualSubmoduleList>
            <VirtualSubmoduleItem ID="field" PROFIsafeSupported="true" Max_iParameterSize="256">
              <IOData F_IO_StructureDescCRC="23549">
                <Input>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_state">
                    <BitDataItem BitOffset="0" TextId="T_ready"/>
                    <BitDataItem BitOffset="1" TextId="T_free"/>
                  </DataItem>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_beams"/>
                  <DataItem DataType="F_MessageTrailer4Byte" TextId="T_trailer"/>
                </Input>
                <Output>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_control">
                    <BitDataItem BitOffset="0" TextId="T_enable"/>
                  </DataItem>
                  <DataItem DataType="Unsigned32" UseAsBits="true" TextId="T_muting"/>
                  <DataItem DataType="F_MessageTrailer4Byte" TextId="T_trailer"/>
                </Output>
              </IOData>
              <RecordDataList>
                <F_ParameterRecordDataItem Index="1" F_ParamDescCRC="38999">
                  <F_Check_iPar/>
                  <F_SIL/>
                  <F_CRC_Length/>
                  <F_Block_ID DefaultValue="1" AllowedValues="1"/>
                  <F_Par_Version/>
                  <F_Source_Add/>
                  <F_Dest_Add/>
                  <F_WD_Time DefaultValue="40" AllowedValues="16..2000"/>
                  <F_Par_CRC DefaultValue="5869"/>
                  <F_iPar_CRC/>
                </F_ParameterRecordDataItem>
              </RecordDataList>
            </VirtualSubmoduleItem>
          </VirtualSubmoduleList>
        </ModuleItem>
      </ModuleList>
      <ExternalTextList>
        <PrimaryLanguage>
          <Text TextId="T_head" Value="Light curtain"/>
          <Text TextId="T_field" Value="Protective field"/>
          <Text TextId="T_state" Value="State"/>
          <Text TextId="T_ready" Value="Ready"/>
          <Text TextId="T_free" Value="Field free"/>
          <Text TextId="T_beams" Value="Blocked beams"/>
          <Text TextId="T_control" Value="Control"/>
          <Text TextId="T_enable" Value="Enable"/>
          <Text TextId="T_muting" Value="Muted beams"/>
          <Text TextId="T_trailer" Value="Trailer"/>
        </PrimaryLanguage>
      </ExternalTextList>
    </ApplicationProcess>
  </ProfileBody>
</ISO15745Profile>
