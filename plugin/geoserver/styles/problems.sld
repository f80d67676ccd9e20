<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>problems</Name>
    <UserStyle>
      <Title>Where a road network may be broken</Title>
      <FeatureTypeStyle>
        <Rule>
          <Title>Dangling end</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>problem</ogc:PropertyName><ogc:Literal>danglingEnd</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark><WellKnownName>circle</WellKnownName><Fill><CssParameter name="fill">#009E73</CssParameter></Fill></Mark>
              <Size>4</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Title>One-way trap</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>problem</ogc:PropertyName><ogc:Literal>oneWayTrap</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark><WellKnownName>triangle</WellKnownName><Fill><CssParameter name="fill">#0072B2</CssParameter></Fill></Mark>
              <Size>11</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Title>Island</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>problem</ogc:PropertyName><ogc:Literal>island</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark><WellKnownName>square</WellKnownName><Fill><CssParameter name="fill">#D55E00</CssParameter></Fill></Mark>
              <Size>9</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
