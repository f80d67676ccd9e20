<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>sky-view</Name>
    <UserStyle>
      <Title>The share of the sky that is seen</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#10162B" quantity="-1" opacity="0"/>
              <ColorMapEntry color="#10162B" quantity="0" opacity="0.8"/>
              <ColorMapEntry color="#2C5C94" quantity="0.6" opacity="0.8"/>
              <ColorMapEntry color="#8FC1E3" quantity="0.85" opacity="0.8"/>
              <ColorMapEntry color="#FFFFFF" quantity="1" opacity="0.8"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
