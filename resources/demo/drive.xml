<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented drive. -->
<EtherCATInfo Version="1.6">
  <Vendor><Id>0</Id><Name>Busproof example</Name></Vendor>
  <Descriptions>
    <Modules>
      <Module>
        <Type ModuleIdent="#x100" ModuleClass="safety">FSOE</Type>
        <Name>Safe drive für Förderer</Name>
        <RxPdo>
          <Index>#x1600</Index>
          <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Command</Name></Entry>
          <Entry><Index>#x7001</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Torque allowed</Name></Entry>
          <Entry><Index>#x7001</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Full speed allowed</Name></Entry>
          <Entry><Index>0</Index><BitLen>14</BitLen></Entry>
          <Entry><Index>#x7000</Index><SubIndex>3</SubIndex><BitLen>16</BitLen><Name>CRC_0</Name></Entry>
          <Entry><Index>#x7000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Connection ID</Name></Entry>
        </RxPdo>
        <TxPdo>
          <Index>#x1A00</Index>
          <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Command</Name></Entry>
          <Entry><Index>#x6001</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Ready</Name></Entry>
          <Entry><Index>#x6001</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Standstill</Name></Entry>
          <Entry><Index>0</Index><BitLen>14</BitLen></Entry>
          <Entry><Index>#x6000</Index><SubIndex>3</SubIndex><BitLen>16</BitLen><Name>CRC_0</Name></Entry>
          <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Connection ID</Name></Entry>
        </TxPdo>
        <SafetyParaMapping>
          <Index>#x1E00</Index>
          <Entry><Index>#x9001</Index><SubIndex>7</SubIndex><BitLen>16</BitLen><Name>Communication length</Name></Entry>
          <Entry><Index>#x9001</Index><SubIndex>4</SubIndex><BitLen>16</BitLen><Name>Watchdog time</Name></Entry>
          <Entry><Index>#x9001</Index><SubIndex>8</SubIndex><BitLen>16</BitLen><Name>Application length</Name></Entry>
          <Entry><Index>#x8000</Index><SubIndex>0</SubIndex><BitLen>8</BitLen><Name>Speed limit</Name></Entry>
          <Entry><Index>#x8001</Index><SubIndex>0</SubIndex><BitLen>8</BitLen><Name>Ramp time</Name></Entry>
        </SafetyParaMapping>
        <Profile>
          <Dictionary>
            <DataTypes>
              <DataType><Name>DT9001</Name><SubItem><SubIdx>4</SubIdx><Name>Watchdog</Name></SubItem></DataType>
            </DataTypes>
            <Objects>
              <Object><Index>#x8000</Index><Type>USINT</Type><Info><DefaultValue>170</DefaultValue></Info></Object>
              <Object>
                <Index>#x9001</Index><Type>DT9001</Type>
                <Info><SubItem><Name>Watchdog</Name><Info><DefaultData>6400</DefaultData></Info></SubItem></Info>
              </Object>
            </Objects>
          </Dictionary>
        </Profile>
      </Module>
    </Modules>
  </Descriptions>
</EtherCATInfo>
