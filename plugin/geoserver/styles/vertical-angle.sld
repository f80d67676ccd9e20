<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>vertical-angle</Name>
    <UserStyle>
      <Title>The degrees that a mast spans</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#2C7BB6" quantity="0" opacity="0"/>
              <ColorMapEntry color="#2C7BB6" quantity="0.001" opacity="0.6"/>
              <ColorMapEntry color="#90C830" quantity="1" opacity="0.65"/>
              <ColorMapEntry color="#F9D030" quantity="3" opacity="0.7"/>
              <ColorMapEntry color="#D7191C" quantity="10" opacity="0.7"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
