<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>distance</Name>
    <UserStyle>
      <Title>Distances up to 10 km</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#FFFFFF" quantity="-1" opacity="0"/>
              <ColorMapEntry color="#2C7BB6" quantity="0" opacity="0.7"/>
              <ColorMapEntry color="#F9D030" quantity="5000" opacity="0.7"/>
              <ColorMapEntry color="#D7191C" quantity="10000" opacity="0.7"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
