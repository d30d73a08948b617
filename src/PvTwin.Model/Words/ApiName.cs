namespace PvTwin.Model.Words;

/// <summary>The API's name for a field, a channel or an event, such as <c>tax.vatRegime</c>.</summary>
internal sealed record ApiName(string Text)
{
    public override string ToString() => Text;
}
