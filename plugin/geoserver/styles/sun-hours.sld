<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>sun-hours</Name>
    <UserStyle>
      <Title>Hours of sun, up to the env value most</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#1B2A49" quantity="-1" opacity="0"/>
              <ColorMapEntry color="#1B2A49" quantity="0" opacity="0.8"/>
              <ColorMapEntry color="#7A4E8C" quantity="${env('most', 12) / 3}" opacity="0.8"/>
              <ColorMapEntry color="#E8833A" quantity="${env('most', 12) * 2 / 3}" opacity="0.8"/>
              <ColorMapEntry color="#FFF3A3" quantity="${env('most', 12)}" opacity="0.8"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
