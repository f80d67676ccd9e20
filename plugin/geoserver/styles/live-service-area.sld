<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>live-service-area</Name>
    <UserStyle>
      <Title>On roads: what is reached from env=position:POINT(lon lat);limits:seconds,seconds;gap:metres</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="ridgeline:ServiceArea">
            <ogc:Function name="parameter">
              <ogc:Literal>network</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>speedField</ogc:Literal>
              <ogc:Literal>speed</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>onewayField</ogc:Literal>
              <ogc:Literal>oneway</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>sources</ogc:Literal>
              <ogc:Function name="strConcat">
                <ogc:Literal>SRID=4326;</ogc:Literal>
                <ogc:Function name="env">
                  <ogc:Literal>position</ogc:Literal>
                  <ogc:Literal>POINT (-84.25 36.6)</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>limits</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>limits</ogc:Literal>
                <ogc:Literal>600,1200</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>gap</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>gap</ogc:Literal>
                <ogc:Literal>2000</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">#009E73</CssParameter>
              <CssParameter name="fill-opacity">0.3</CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">#222222</CssParameter>
              <CssParameter name="stroke-width">0.3</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
          <!-- A result has this field only if the run had to guess. -->
          <TextSymbolizer>
            <Label><ogc:PropertyName>assumed</ogc:PropertyName></Label>
            <LabelPlacement><PointPlacement/></LabelPlacement>
            <Halo/>
            <VendorOption name="goodnessOfFit">0</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
