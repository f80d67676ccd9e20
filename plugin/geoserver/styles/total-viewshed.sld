<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>total-viewshed</Name>
    <UserStyle>
      <Title>Square metres seen, from a hectare to 100 km²</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#2C7BB6" quantity="-1" opacity="0"/>
              <ColorMapEntry color="#2C7BB6" quantity="10000" opacity="0.8"/>
              <ColorMapEntry color="#90C830" quantity="1000000" opacity="0.8"/>
              <ColorMapEntry color="#F9D030" quantity="10000000" opacity="0.8"/>
              <ColorMapEntry color="#D7191C" quantity="100000000" opacity="0.8"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
