namespace RenEEL.Tests;

public class NodeAttributesTests
{
    [Test]
    public void An_operation_reaches_every_attribute_that_is_declared()
    {
        var fields = typeof(NodeAttributes).GetFields();
        object filled = new NodeAttributes();
        foreach (var field in fields)
        {
            field.SetValue(filled, field.FieldType == typeof(LayerMasses)
                ? new LayerMasses(new Slots([1], IsDirected: false), starts: [0, 1, 2, 3, 4, 5], new SlotMass[5])
                : Array.CreateInstanceFromArrayType(field.FieldType, 5));
        }

        var copy = new NodeAttributes();
        copy.Select((NodeAttributes)filled, [4, 0, 2]);

        fields.Where(field => field.GetValue(copy) is not (Array { Length: 3 } or LayerMasses { Starts: [0, 1, 2, 3] }))
            .Select(field => field.Name).ShouldBeEmpty();
    }
}
