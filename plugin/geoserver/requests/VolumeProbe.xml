<wps:Execute service="WPS" version="1.0.0" xmlns:wps="http://www.opengis.net/wps/1.0.0"
             xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>ridgeline:VolumeProbe</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>volume</ows:Identifier>
      <wps:Data><wps:LiteralData>synthetic_layers</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>path</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/xml; subtype=wfs-collection/1.0">
          <wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml">
            <gml:featureMember>
              <line xmlns="urn:ridgeline">
                <the_geom><gml:LineString><gml:coordinates>746100,4053200,1000 746300,4053100,-3000</gml:coordinates></gml:LineString></the_geom>
              </line>
            </gml:featureMember>
          </wfs:FeatureCollection>
        </wps:ComplexData>
      </wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0"><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
