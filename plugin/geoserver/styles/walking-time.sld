<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>walking-time</Name>
    <UserStyle>
      <Title>Walks of up to four hours</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#FFFFFF" quantity="-1" opacity="0"/>
              <ColorMapEntry color="#2C7BB6" quantity="0" opacity="0.7"/>
              <ColorMapEntry color="#F9D030" quantity="7200" opacity="0.7"/>
              <ColorMapEntry color="#D7191C" quantity="14400" opacity="0.7"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
