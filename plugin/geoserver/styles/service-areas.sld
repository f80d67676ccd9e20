<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>service-areas</Name>
    <UserStyle>
      <Title>Service areas, which fade with a limit in seconds</Title>
      <FeatureTypeStyle>
        <Rule>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">
                <ogc:Function name="Recode">
                  <ogc:Function name="modulo">
                    <!-- A source may be named by any text, so its distance from the road picks its colour. -->
                    <ogc:Function name="round">
                      <ogc:Mul><ogc:PropertyName>snap</ogc:PropertyName><ogc:Literal>1000</ogc:Literal></ogc:Mul>
                    </ogc:Function>
                    <ogc:Literal>7</ogc:Literal>
                  </ogc:Function>
                  <ogc:Literal>0</ogc:Literal>
                  <ogc:Literal>#D55E00</ogc:Literal>
                  <ogc:Literal>1</ogc:Literal>
                  <ogc:Literal>#0072B2</ogc:Literal>
                  <ogc:Literal>2</ogc:Literal>
                  <ogc:Literal>#009E73</ogc:Literal>
                  <ogc:Literal>3</ogc:Literal>
                  <ogc:Literal>#E69F00</ogc:Literal>
                  <ogc:Literal>4</ogc:Literal>
                  <ogc:Literal>#CC79A7</ogc:Literal>
                  <ogc:Literal>5</ogc:Literal>
                  <ogc:Literal>#56B4E9</ogc:Literal>
                  <ogc:Literal>6</ogc:Literal>
                  <ogc:Literal>#F0E442</ogc:Literal>
                </ogc:Function>
              </CssParameter>
              <CssParameter name="fill-opacity">
                <ogc:Function name="Interpolate">
                  <ogc:PropertyName>limit</ogc:PropertyName>
                  <ogc:Literal>0</ogc:Literal>
                  <ogc:Literal>0.9</ogc:Literal>
                  <ogc:Literal>900</ogc:Literal>
                  <ogc:Literal>0.25</ogc:Literal>
                  <ogc:Literal>numeric</ogc:Literal>
                </ogc:Function>
              </CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">#222222</CssParameter>
              <CssParameter name="stroke-width">0.3</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
