<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>sunlight</Name>
    <UserStyle>
      <Title>Hours of sun in a day</Title>
      <FeatureTypeStyle>
        <Rule>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
                <Fill>
                  <CssParameter name="fill">
                    <ogc:Function name="Interpolate">
                      <ogc:PropertyName>hours</ogc:PropertyName>
                      <ogc:Literal>0</ogc:Literal><ogc:Literal>#1B2A49</ogc:Literal>
                      <ogc:Literal>4</ogc:Literal><ogc:Literal>#7A4E8C</ogc:Literal>
                      <ogc:Literal>8</ogc:Literal><ogc:Literal>#E8833A</ogc:Literal>
                      <ogc:Literal>12</ogc:Literal><ogc:Literal>#FFF3A3</ogc:Literal>
                      <ogc:Literal>color</ogc:Literal>
                    </ogc:Function>
                  </CssParameter>
                </Fill>
                <Stroke/>
              </Mark>
              <Size>10</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
