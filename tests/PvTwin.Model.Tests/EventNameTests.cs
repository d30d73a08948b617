using System.Runtime.CompilerServices;
using PvTwin.Model.Twin;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Tests;

public sealed class EventNameTests
{
    [Fact]
    public void A_message_calls_each_event_by_the_name_under_which_it_is_stored()
    {
        foreach (var (type, storedName) in EventTypes.Names)
        {
            var fact = (SystemEvent)RuntimeHelpers.GetUninitializedObject(type);

            fact.NameInApi().Text.ShouldBe(storedName);
        }
    }
}
