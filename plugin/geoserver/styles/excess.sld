<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>excess</Name>
    <UserStyle>
      <Title>Routes up to a fifth dearer than the best</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#FFFFFF" quantity="-1" opacity="0"/>
              <ColorMapEntry color="#D7191C" quantity="0" opacity="0.8"/>
              <ColorMapEntry color="#F9D030" quantity="0.05" opacity="0.7"/>
              <ColorMapEntry color="#2C7BB6" quantity="0.2" opacity="0"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
