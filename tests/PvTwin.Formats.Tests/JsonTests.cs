using System.Text;
using PvTwin.Formats.Json;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Tests;

public sealed class JsonTests
{
    /// <param name="json">With ' in place of each double quote.</param>
    /// <param name="encoding">Written with its byte order mark. Without one, the text is plain UTF-8.</param>
    private static OwnerEvent Read(string json, Encoding? encoding = null)
    {
        var byteOrderMark = encoding?.GetPreamble() ?? [];
        var body = (encoding ?? Encoding.UTF8).GetBytes(json.Replace('\'', '"'));
        return TwinJson.Read<OwnerEvent>([.. byteOrderMark, .. body]);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void An_event_is_read_as_an_editor_saves_it_whatever_the_order_of_its_fields(string encoding)
    {
        const string Json = "{'priceEurPerKwh':0.35,\r\n'effectiveOn':'2017-01-01','type':'tariffChanged'}";

        var read = Read(Json, Encoding.GetEncoding(encoding));

        read.ShouldBe(new TariffChanged { EffectiveOn = Day("2017-01-01"), PriceEurPerKwh = 0.35m });
    }

    [Theory]
    [InlineData("{'effectiveOn':'2017-01-01'}", "type")]
    [InlineData("{'type':'alertRaised','effectiveOn':'2017-01-01'}", "type")]
    [InlineData("{'type':'tariffChanged','effectiveOn':'2017-01-01'}", "priceEurPerKwh")]
    [InlineData("{'type':'tariffChanged','effectiveOn':'2017-01-01','priceEurPerKwh':'0,35'}", "priceEurPerKwh")]
    [InlineData("{'type':'tariffChanged','effectiveOn':'2017-01-01','priceEurPerKwh':1e400}", "priceEurPerKwh")]
    [InlineData(
        "{'type':'tariffChanged','effectiveOn':'2017-01-01','priceEurPerKwh':0.3,'priceEurPerKwh':0.4}",
        "priceEurPerKwh"
    )]
    [InlineData("{'type':'tariffChanged','effectiveOn':'2017-02-30','priceEurPerKwh':0.3}", "effectiveOn")]
    [InlineData("{'type':'tariffChanged','effectiveOn':'2017-01-01','price':0.3}", "price")]
    [InlineData("{'type':'vatRegimeChanged','effectiveOn':'2017-01-01','vatRegime':1}", "vatRegime")]
    [InlineData("{'type':'systemCorrected','effectiveOn':'2017-01-01','arrays':[null]}", "arrays[0]")]
    [InlineData("{'type':'systemCorrected','effectiveOn':'2017-01-01','arrays':[{'kwp':3}]}", "arrays[0].kwp")]
    [InlineData("{'type':'systemCorrected','effectiveOn':'2017-01-01','battery':null}", "battery")]
    public void An_error_names_its_field(string json, string field) =>
        Should.Throw<InvalidInputException>(() => Read(json)).Field.ShouldBe(field);

    [Fact]
    public void An_error_in_the_syntax_names_its_line() =>
        Should.Throw<InvalidInputException>(() => Read("{\n'a':1,\n,}")).Line.ShouldBe(3);
}
